"""What a file or link holds: an instance, and the user's place in it."""

from dataclasses import dataclass

from pckp_core.instance import Instance


@dataclass(frozen=True)
class Document:
    """`cover` and `order` name items of the instance, but need not be a valid cover or order."""

    instance: Instance
    cover: tuple[str, ...] | None = None
    order: tuple[str, ...] | None = None
