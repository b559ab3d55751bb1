"""Checks a file against the schema, and words the first mistake for the person who typed it."""

import re
from functools import cache
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from marcwalk.crosswalk.document import Map, did_you_mean, mistake
from marcwalk.crosswalk.schema import FORMAT_VERSION, crosswalk_schema
from marcwalk.errors import MarcwalkError
from marcwalk.steps.catalogue import STEPS

_SHAPES = {"object": "keys and values", "array": "a list"}


@cache
def _validator() -> Draft202012Validator:
    return Draft202012Validator(crosswalk_schema())


def check_document(document: Map) -> None:
    version = document.get("version", FORMAT_VERSION)
    if version != FORMAT_VERSION:
        message = f"this marcwalk reads version {FORMAT_VERSION} crosswalks, not “{version}”."
        raise mistake(document, "version", f"{message} A newer marcwalk may read it.")
    for error in _validator().iter_errors(document):
        raise worded(document, error)


def worded(document: Map, error: ValidationError) -> MarcwalkError:
    parent: Any = document
    key: Any = None
    node: Any = document
    for key in error.absolute_path:
        parent, node = node, node[key]
    schema: Any = error.schema
    name = next((part for part in reversed(error.absolute_path) if isinstance(part, str)), "")
    if "propertyNames" in error.schema_path:
        return mistake(node, error.instance, f"“{error.instance}” is not {schema['title']}.")
    match error.validator:
        case "additionalProperties":
            return _unknown_key(node, schema)
        case "enum" if isinstance(node, str):
            known = [value for value in schema["enum"] if isinstance(value, str)]
            what = "unknown step" if schema.get("title") == "step" else f"“{name}” cannot be"
            message = f"{what} “{node}”.{did_you_mean(node, known)}"
        case "pattern":
            message = f"“{node}” is not {schema.get('title', 'allowed here')}."
            if "tag" in schema.get("title", "") and node.isdigit() and len(node) < 3:
                message += f" Did you mean “{node.zfill(3)}”?"
        case "type" | "enum":
            message = f"“{name}” takes {_SHAPES.get(str(schema.get('type')), 'a single value')}."
            if node == "":
                message += " It is empty; a # starts a comment unless it is in quotes."
        case "required":
            missing = next(key for key in schema["required"] if key not in node)
            message = f"“{missing}” is missing."
        case "maxProperties" | "minProperties":
            message = "give one step for each item of the list."
        case _:
            message = f"“{name}”: {error.message}."
    return mistake(parent, key, message)


def _unknown_key(node: Map, schema: dict[str, Any]) -> MarcwalkError:
    known, patterns = schema["properties"], schema.get("patternProperties", ())
    key = next(k for k in node if k not in known and not any(re.search(p, k) for p in patterns))
    if schema.get("title") != "step":
        return mistake(node, key, f"unknown key “{key}”.{did_you_mean(key, known)}")
    if key in STEPS:
        return mistake(node, key, f"the step “{key}” takes no argument.")
    return mistake(node, key, f"unknown step “{key}”.{did_you_mean(key, STEPS)}")
