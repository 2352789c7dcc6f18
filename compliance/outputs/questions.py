"""The reader's questions, for programs and for people."""

from collections.abc import Iterable
from typing import Any

from compliance.inputs.questions import Answer, Question
from compliance.outputs.terminal import Screen, printable


def as_record(question: Question) -> dict[str, Any]:
    """The JSON form, in which an answer's options are a list of command-line arguments."""
    answers = [{"label": answer.label, "options": _arguments(answer)} for answer in question.answers]
    return {"file": question.file, "text": question.text, "answers": answers}


def _arguments(answer: Answer) -> list[str]:
    return [argument for option in answer.options for argument in (f"--{option.name}", option.argument)]


def as_lines(questions: Iterable[Question], screen: Screen | None = None) -> list[str]:
    """Each question, and below it a line for each answer. That line is never wrapped, so that it can be pasted."""
    lines = []
    for question in questions:
        lines += (screen or Screen()).paragraph(f"question: {question.file}: {question.text}")
        for answer in question.answers:
            lines.append(printable(f"  {answer.label}: {answer.typed}" if answer.options else f"  {answer.label}"))
    return lines
