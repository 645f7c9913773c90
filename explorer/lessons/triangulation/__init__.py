from explorer.lessons.lesson import Lesson

LESSONS: tuple[Lesson, ...] = ()
