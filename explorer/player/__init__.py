"""The browser component that steps through a lesson's frames: plain ES modules and CSS."""

from explorer.player.assets import font_faces, script
from explorer.player.payload import payload

__all__ = ["font_faces", "payload", "script"]
