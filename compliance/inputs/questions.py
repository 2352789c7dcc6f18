"""What the reader cannot be sure of. It is asked once for a file, with the options that answer it."""

from dataclasses import dataclass
from typing import NamedTuple

from compliance.core.language import worded


class Option(NamedTuple):
    """A reading option as data: `--map "Noise=L_WA"` is Option("map", "L_WA", heading="Noise")."""

    name: str  # map, set, bands or decimal
    value: str
    heading: str | None = None  # for --set, the name that is set

    @property
    def argument(self) -> str:
        """What follows the option's name on a command line."""
        return self.value if self.heading is None else f"{self.heading}={self.value}"


class Answer(NamedTuple):
    """One way to settle a question: a label such as "In bels", and the options that say so."""

    label: str
    options: tuple[Option, ...]

    @property
    def typed(self) -> str:
        """The options as they are typed after a command."""
        return " ".join(f"--{option.name} {_quoted(option.argument)}" for option in self.options)


@dataclass(frozen=True)
class Question:
    """Something about a file that only its user can settle. The values that depend on it are unknown until then."""

    file: str
    text: str
    answers: tuple[Answer, ...]

    def worded(self) -> "Question":
        """The same question in the current language."""
        answers = tuple(answer._replace(label=worded(answer.label)) for answer in self.answers)
        return Question(self.file, worded(self.text), answers)

    def __str__(self) -> str:
        return " ".join([f"{self.file}: {self.text}", *(f"{answer.label}: {answer.typed}" for answer in self.answers)])


def _quoted(argument: str) -> str:
    """The argument for a shell: in double quotes, which every shell takes, unless one would act on its text there."""
    if argument.replace("_", "").isalnum() and argument.isascii():
        return argument
    if set(argument).isdisjoint('"$`\\!'):
        return f'"{argument}"'
    return "'" + argument.replace("'", "'\"'\"'") + "'"
