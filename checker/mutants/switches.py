"""Puts all the mutants of a Rust file into one text, each behind a switch."""

import re
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

import tree_sitter_rust
from tree_sitter import Language, Node, Parser

OPERATIONS = {"binary_expression", "unary_expression", "compound_assignment_expr"}


@dataclass(frozen=True)
class Mutant:
    number: int
    name: str
    file: str
    genre: str
    start: int
    end: int
    replacement: bytes

    @staticmethod
    def read(number: int, entry: dict[str, Any], source: bytes) -> "Mutant":
        """From an entry of `cargo mutants --list --json`."""
        lines = source.decode().splitlines(keepends=True)
        start, end = (
            len(
                "".join(
                    [*lines[: at["line"] - 1], lines[at["line"] - 1][: at["column"] - 1]]
                ).encode()
            )
            for at in (entry["span"]["start"], entry["span"]["end"])
        )
        replacement = entry["replacement"].encode()
        return Mutant(number, entry["name"], entry["file"], entry["genre"], start, end, replacement)


def ancestors(node: Node | None) -> list[Node]:
    return [node, *ancestors(node.parent)] if node else []


def site(root: Node, mutant: Mutant) -> Node | None:
    """The node that the switch replaces, if a switch can stand there."""
    above = ancestors(root.descendant_for_byte_range(mutant.start, mutant.end))
    kinds = [node.type for node in above]
    lengths = [node.child_by_field_name("length") for node in above]
    constant = "const_item" in kinds or any(length in above for length in lengths)
    if constant or "function_item" not in kinds or mutant.file.endswith("main.rs"):
        return None
    if mutant.genre == "FnValue":
        function = above[kinds.index("function_item")]
        result = function.child_by_field_name("return_type")
        opaque = result and result.type == "abstract_type"
        return None if opaque else function.child_by_field_name("body")
    if mutant.genre == "MatchArmGuard":
        return above[0]
    if mutant.genre == "MatchArm":
        arm = above[kinds.index("match_arm")]
        exhaustive = re.search(rb"\b_ =>", above[kinds.index("match_block")].text or b"")
        return arm.child_by_field_name("pattern") if exhaustive else None
    # A new operator may bind otherwise, so the switch goes round the whole expression.
    depth = 1
    while kinds[depth] in OPERATIONS:
        depth += 1
    return above[depth - 1] if depth > 1 else None


def rewrite(source: bytes, mutants: list[Mutant]) -> tuple[bytes, list[Mutant]]:
    """The text with switches, and the mutants in it. See `owner` for the comments round each."""
    root = Parser(Language(tree_sitter_rust.language())).parse(source).root_node
    sites: dict[Node | None, list[Mutant]] = defaultdict(list)
    for mutant in mutants:
        sites[site(root, mutant)].append(mutant)

    def text(node: Node) -> bytes:
        new, done = b"", node.start_byte
        for child in node.children:
            new += source[done : child.start_byte] + text(child)
            done = child.end_byte
        new += source[done : node.end_byte]
        for mutant in sites.get(node, []):
            on = b"crate::switch::on(%d)" % mutant.number
            mark = b"/*<%d*/%%s/*>*/" % mutant.number
            if mutant.genre == "FnValue":
                new = b"{ if %s { %s } %s" % (
                    on,
                    mark % b"return %s;" % mutant.replacement,
                    new[1:],
                )
            elif mutant.genre == "MatchArm":
                new += b" if !" + on
            else:
                before, after = (
                    source[node.start_byte : mutant.start],
                    source[mutant.end : node.end_byte],
                )
                changed = mark % b" ".join([before, mutant.replacement, after])
                new = b"(if %s { %s } else { %s })" % (on, changed, new)
        return new

    return text(root), [mutant for mutant in mutants if mutant not in sites[None]]


def owner(text: bytes, start: int, end: int) -> int | None:
    """The mutant in which these bytes of a rewritten text lie."""
    for found in re.finditer(rb"/\*<(\d+)\*/.*?/\*>\*/", text, re.DOTALL):
        if found.start() <= start and end <= found.end():
            return int(found[1])
    return None
