from explorer.lessons.lesson import Lesson
from explorer.lessons.sampling import random_sampling

LESSONS: tuple[Lesson, ...] = (random_sampling.LESSON,)
