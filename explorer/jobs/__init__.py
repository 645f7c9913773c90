"""Long work in worker processes, where it can be limited and cancelled without harm to others."""

from explorer.jobs.job import Job, JobFailed
from explorer.jobs.pool import Pool

__all__ = ["Job", "JobFailed", "Pool"]
