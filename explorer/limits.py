"""Every limit of the application. docs/limits.md says what happens at each."""

from dataclasses import dataclass

from algorithms import InvalidInput

# Files
FILE_BYTES = 512 * 2**20  # after decompression
FILE_VERTICES = 20_000_000
FILE_EDGES = 30_000_000
FILE_NESTING = 100
FILE_GRAPHS = 1_000_000

# Drawings: a larger graph is shown one part at a time.
DRAWN_VERTICES = 500
DRAWN_EDGES = 3_000
PART_VERTICES = 30

# Lessons
FRAMES = 300
MATRIX_SIDE = 14  # rows and columns on view
TABLE_ROWS = 40
LISTING_ROWS = 50_000
EDITS = 250

# The most vertices that a lesson takes, by the kind of work it does.
MATRIX_VERTICES = 4_000  # builds an n × n matrix
POLYNOMIAL_VERTICES = 400  # plain Python, n³ or more
EXPONENTIAL_VERTICES = 128

# Sharing
LINK_CHARACTERS = 8_000
KEPT_SIZE = 650_000  # vertices plus edges of a graph that a browser tab keeps across a reload,
KEPT_CHARACTERS = 4_000_000  # and its length as text
WORKSPACE_BYTES = 200 * 2**20

# Generating and changing graphs
BUILT_SIZE = 5_000_000  # vertices, and edges, of a generated graph, a complement or a line graph
PREVIEW_VERTICES = 60  # So small a graph is built and shown while its form is filled in.
UNDONE_CHANGES = 5  # changes in a row that can be undone

# The server
WORKERS = 3
IDLE_WORKER_MEGABYTES = 450
CACHE_BYTES = 200 * 2**20
QUICK_VERTICES = 20  # A lesson on so few is first tried without a worker,
QUICK_SECONDS = 0.5  # for this long.


@dataclass(frozen=True)
class Allowance:
    """What one user may ask of the server."""

    upload_megabytes: int
    edges: int
    lesson_seconds: float
    job_seconds: float
    job_megabytes: int


ALONE = Allowance(400, FILE_EDGES, lesson_seconds=20, job_seconds=180, job_megabytes=6_000)
SHARED = Allowance(20, 1_000_000, lesson_seconds=10, job_seconds=30, job_megabytes=700)


class Refusal(InvalidInput):
    """The request is past a limit. The message names the limit and what to try instead."""


# Comparing methods
COMPARE_SECONDS = (1, 3, 10, 30)  # The budgets on offer for one method.
COMPARE_SHARE = 0.6  # Of a job's time, for all methods together; the rest is for graphs and checks.
COMPARE_MEMORY_SHARE = 0.5  # Of a job's memory, for one method; the rest is for code and graphs.
COMPARE_EDGES = 300_000  # A growing family ends before a graph with more.


# The inspector
INSPECT_BATCH = 50  # Copies sent to the player at once. Paging and downloads end at LISTING_ROWS.
INSPECT_WHOLE_VERTICES = 120  # On more, a copy is first shown in close-up.
INSPECT_QUICK_VERTICES = 120  # On so few, a result is first tried without a worker.
INSPECT_MENU_NAMES = 1_000  # The vertex menu holds so many names; more are searched on the server.
INSPECT_VERTEX_ROWS = 100_000  # In a download of the counts at each vertex.
INSPECT_CLASS_SECONDS = 8  # For each entry of the profile, until more time is asked for.
INSPECT_SAMPLES = (5, 20, 100)  # The numbers of random graphs on offer.
INSPECT_PATTERN_VERTICES = 12  # In a drawn pattern.
INSPECT_SNIPPET_SIZE = 250  # Vertices plus edges of a graph that a snippet spells out.


# Lessons on separators and PMCs. Their effort is counted, not timed, so every run is the same.
SEPARATOR_WORK = 4_000_000  # Listing stops when Σ |S| (n − |S|) over the separators S passes this.
CANDIDATE_WORK = 600_000  # Candidates tested, times vertices.
PMC_WORK = 80_000  # Separators times vertices, up to which all PMCs are listed.
PROGRAM_WORK = 55_000  # For a dynamic program: n plus the subsets tried, over all separators.
CONNECTED_SETS = 40_000
ALL_PMCS_VERTICES = 20  # On more, the treewidth lesson opens with bounds and search,
TREEWIDTH_SIZE = 1_000_000  # which takes so many vertices plus edges.
NO_COPY_VERTICES = 20  # In so small a host, a "no" is checked by exhaustive search.
