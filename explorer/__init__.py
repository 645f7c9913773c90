"""The application: file formats, lessons, the player, exports, pages and the command line."""
