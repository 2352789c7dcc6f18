"""Work on a few batches at once, since much of each runs on one core."""

import contextvars
import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import chain, islice
from typing import TypeVar

Item = TypeVar("Item")
Done = TypeVar("Done")


def side_by_side(work: Callable[[Item], Done], items: Iterable[Item]) -> Iterator[Done]:
    """As `map`, in order, and never far ahead of the reader, which bounds the memory."""
    items = iter(items)
    first = list(islice(items, 2))
    if len(first) < 2:  # starting a thread would take longer than a small job does
        yield from map(work, first)
        return
    workers = min(3, os.cpu_count() or 1)
    pending: deque[Future[Done]] = deque()
    with ThreadPoolExecutor(workers) as pool:
        for item in chain(first, items):
            pending.append(pool.submit(contextvars.copy_context().run, work, item))
            if len(pending) >= workers:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
