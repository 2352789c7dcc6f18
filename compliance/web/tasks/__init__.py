"""The tasks, by their routes and in the order of the first screen."""

from compliance.web.task import Task
from compliance.web.tasks.declare import Declare
from compliance.web.tasks.extract import Extract
from compliance.web.tasks.interlab import Interlab
from compliance.web.tasks.rate import Rate
from compliance.web.tasks.screen import Screen
from compliance.web.tasks.tender import Tender

TASKS: dict[str, type[Task]] = {task.route: task for task in (Tender, Declare, Screen, Rate, Interlab, Extract)}
