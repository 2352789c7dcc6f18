"""The reader's questions, for programs and for people."""

from collections.abc import Iterable
from typing import TypedDict

from compliance.core.language import _
from compliance.inputs.questions import Answer, Question
from compliance.outputs.terminal import Screen, printable


class AnswerRecord(TypedDict):
    """An answer in JSON. Its options are the command-line arguments that give it."""

    label: str
    options: list[str]


class QuestionRecord(TypedDict):
    """A question in JSON."""

    file: str
    text: str
    answers: list[AnswerRecord]


def as_record(question: Question) -> QuestionRecord:
    answers = [AnswerRecord(label=answer.label, options=_arguments(answer)) for answer in question.answers]
    return {"file": question.file, "text": question.text, "answers": answers}


def _arguments(answer: Answer) -> list[str]:
    arguments = []
    for option in answer.options:
        arguments += [f"--{option.name}", option.argument]
    return arguments


def as_lines(questions: Iterable[Question], screen: Screen | None = None) -> list[str]:
    """Each question, and below it a line for each answer. That line is never wrapped, so that it can be pasted."""
    lines = []
    for question in questions:
        lines += (screen or Screen()).paragraph(_("question: {file}: {text}", file=question.file, text=question.text))
        for answer in question.answers:
            lines.append(printable(f"  {answer.label}: {answer.typed}" if answer.options else f"  {answer.label}"))
    return lines
