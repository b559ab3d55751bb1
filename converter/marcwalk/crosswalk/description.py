"""Describes a crosswalk's rules in words, as the rows of a mapping table."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from marcwalk.crosswalk.compiling import with_templates
from marcwalk.crosswalk.document import Map, is_on, listed
from marcwalk.crosswalk.loading import Crosswalk, expand_tags, rule_id
from marcwalk.validation import field_table

_CLAUSES = {
    "is": "{}",
    "has": "has ${}",
    "lacks": "lacks ${}",
    "repeats": "repeats ${}",
    "contains": "contains {}",
    "record-has": "the record has {}",
    "record-has-field": "the record has {}",
    "record-lacks": "the record has no {}",
}
_FLAGS = {
    "first": ("the first of its tag", "not the first of its tag"),
    "left-over": ("has more than the coded fields took", "has only what the coded fields took"),
}
_RULE_REMARKS = {
    "also": "in addition to the field's other rule",
    "merge": "added to the record's one field",
    "unique": "each value once",
    "lossy": "carried as well",
    "all-or-nothing": "all subfields or none",
    "if-missing": "only if the result has no such field",
}
_ACTION_REMARKS = {
    "repeat": "one field for each",
    "implied": "implied by the result",
    "drop": "dropped",
    "derived": "derived; the subfield itself needs another place",
    "lossy": "carried as well",
}
_OFF = ("no", "false")


class Row(NamedTuple):
    rule: str
    source: str
    target: str
    condition: str
    remarks: str


class RuleDescription(NamedTuple):
    id: str
    heading: str
    about: str
    origin: str
    rows: list[Row]
    examples: list[tuple[list[str], list[str]]]


def describe(crosswalk: Crosswalk, tag: str | None = None) -> list[RuleDescription]:
    """Describe the rules in the order of their source tags, or those that read or write one tag."""
    labels = field_table(crosswalk.route.source, crosswalk.route.kind)
    targets = field_table(crosswalk.route.target, crosswalk.route.kind)
    descriptions = []
    for written in sorted(crosswalk.rules, key=lambda rule: listed(rule.get("from"))[:1]):
        rule = with_templates(crosswalk, written)
        rows = list(_make_rows(rule) if "make" in rule else _field_rows(crosswalk, rule))
        sources, target = listed(rule.get("from")), rule.get("to", "")
        drawn = {row.source[:3] for row in rows} | set(expand_tags(sources))
        if tag is not None and tag not in drawn and tag != target:
            continue
        label = labels.label(sources[0]) if len(sources) == 1 else targets.label(target)
        arrow = f"{', '.join(sources) or 'coded data'} → {rows[0].target}"
        examples = [(_given(e), listed(e["to"])) for e in written.get("examples", ())]
        origin = f"{written.path.parent.name}/{written.path.name}:{written.line}".lstrip("/")
        heading = f"{arrow}  {label}".strip()
        descriptions.append(
            RuleDescription(
                rule_id(written), heading, rule.get("about", ""), origin, rows, examples
            )
        )
    return descriptions


def _given(example: Map) -> list[str]:
    settings = [f"(with {name}={value})" for name, value in example.get("set", {}).items()]
    return [*listed(example["from"]), *settings]


def _either(values: Any) -> str:
    return " or ".join(map(str, listed(values)))


def _condition(written: Any) -> str:
    if isinstance(written, list):
        return " or ".join(f"({_condition(part)})" for part in written)
    return " and ".join(_clause(key, given) for key, given in (written or {}).items())


def _clause(key: str, given: Any) -> str:
    if key in ("has", "lacks", "repeats"):
        return _CLAUSES[key].format((" and $" if key == "lacks" else " or $").join(given))
    if key in _CLAUSES:
        return _CLAUSES[key].format(_either(given))
    if key in _FLAGS:
        return _FLAGS[key][not is_on(given)]
    if key in ("not", "any"):
        return f"{'not ' if key == 'not' else ''}({_condition(given)})"
    if key == "gives":
        return f"{given['from']} passes {', '.join(_steps(given))}"
    if key == "same":
        return " equals ".join(given)
    if key == "setting":
        return " and ".join(f"setting {name} is {_either(value)}" for name, value in given.items())
    one_position = key.startswith("ind") or key[-3:-2] == "/"
    return f"{key} is {_either(list(given) if one_position else given)}"


def _steps(node: Any) -> list[str]:
    words = []
    for step in listed(node.get("steps")):
        for name, argument in [(step, None)] if isinstance(step, str) else step.items():
            if isinstance(argument, dict):
                argument = ", ".join(f"“{left}”: {right}" for left, right in argument.items())
            words.append(name if argument is None else f"{name} ({argument})")
    pairs = [f"{code} → {code}" for code in node.get("same", "")]
    pairs += [f"{left} → {right}" for left, right in node.get("map", {}).items()]
    pairs += [f"{left} ≈ {right}" for left, right in node.get("near", {}).items()]
    return words + ([", ".join(pairs)] if pairs else [])


def _remarks(node: Any, known: dict[str, str]) -> list[str]:
    return [words for key, words in known.items() if str(node.get(key, "no")).lower() not in _OFF]


def _value_rows(name: str, own: str, target: str, value: Any) -> Iterator[Row]:
    for number, source in enumerate(listed(value)):
        node = {"value": source} if isinstance(source, str) else source
        if node.get("value") == "same":
            node = {"from": target.rpartition(" ")[2]}
        place = node.get("from", "")
        origin = f"{own} {place}" if place.startswith(("ind", "$", "/")) else place
        constant = [f"“{node['value']}”"] if "value" in node else []
        constant += [f"setting {node['setting']}"] if "setting" in node else []
        condition = _condition(node.get("when")) or ("otherwise" if number else "")
        remarks = constant + _steps(node) + _remarks(node, {"lossy": "carried as well"})
        yield Row(name, origin, target, condition, "; ".join(remarks))


def _make_rows(rule: Map) -> Iterator[Row]:
    name, tag = rule_id(rule), rule["to"]
    yield Row(name, "", tag, _condition(rule.get("when")), "; ".join(_remarks(rule, _RULE_REMARKS)))
    for place, value in rule["make"].items():
        yield from _value_rows(name, "", tag + place, value)


def _field_rows(crosswalk: Crosswalk, rule: Map) -> Iterator[Row]:
    name, own, tag = rule_id(rule), ", ".join(listed(rule["from"])), rule.get("to", "")
    remarks = _remarks(rule, {"copy": "copied as it is", "drop": "dropped", **_RULE_REMARKS})
    if rule.get("punctuation") in ("strip", "add"):
        remarks.append(
            f"ISBD punctuation {'removed' if rule['punctuation'] == 'strip' else 'added'}"
        )
    if "lossy-when" in rule:
        remarks.append(f"carried as well when {_condition(rule['lossy-when'])}")
    target = tag or (own if is_on(rule.get("copy")) else "no field")
    yield Row(name, own, target, _condition(rule.get("when")), "; ".join(remarks))
    for indicator in ("ind1", "ind2"):
        yield from _value_rows(name, own, f"{tag} {indicator}", rule.get(indicator))
    for part in [rule, *(with_templates(crosswalk, part) for part in rule.get("parts", ()))]:
        where = f" from ${part['at']} on" if "at" in part else ""
        where += f" in embedded {_either(part['embedded'])}" if "embedded" in part else ""
        for code, actions in part.get("subfields", {}).items():
            source = f"{own}${code}" if len(code) == 1 else f"{own} ({code})"
            for action in listed(actions):
                yield _action_row(name, source + where, code, tag, action)
    for code, value in rule.get("add", {}).items():
        yield from _value_rows(name, own, f"{tag}${code}", value)


def _action_row(name: str, source: str, code: str, tag: str, action: Any) -> Row:
    node = {"to": action} if isinstance(action, str) else action
    to = node.get("to")
    special = {None: "", "same": f"{tag}${code}", "value": tag, "previous": "the previous subfield"}
    remarks = _steps(node) + _remarks(node, _ACTION_REMARKS)
    for given in _value_rows(name, "", "", node.get("give")):
        remarks.append(f"writes {given.source or given.remarks}")
    remarks += [f"after “{node['before']}”"] if "before" in node else []
    remarks += [f"joined by “{node['join']}”"] if "join" in node else []
    remarks += [f"within {node['enclose']}"] if "enclose" in node else []
    if to is None and not (is_on(node.get("implied")) or is_on(node.get("drop"))):
        remarks.append("no place: carried")
    target = special.get(to, f"{tag}${to}")
    return Row(name, source, target, _condition(node.get("when")), "; ".join(remarks))
