"""Rewriting other XML forms of a MARC record as MARCXML: OAI_MARC, SBN's and PMB's."""

from lxml import etree
from lxml.etree import _Element as Element

_ELEMENTS = {
    **dict.fromkeys(("fixfield", "cf"), "controlfield"),
    **dict.fromkeys(("varfield", "df"), "datafield"),
    **dict.fromkeys(("sf", "s"), "subfield"),
    "lab": "leader",
    "s1": "embeddeddata",
}
_ATTRIBUTES = {"id": "tag", "t": "tag", "i1": "ind1", "i2": "ind2", "label": "code", "c": "code"}
# Where there is no leader, the positions of its codes: PMB's elements, then OAI_MARC's attributes.
_LEADER_CODES = {"rs": 5, "dt": 6, "bl": 7, "hl": 8, "el": 17, "ru": 18}
_LEADER_CODES |= {"status": 5, "type": 6, "level": 7, "ctlType": 8, "charEnc": 9}
_LEADER_CODES |= {"encLvl": 17, "catForm": 18, "lrRqrd": 19}


def local_name(element: Element) -> str:
    return element.tag.rpartition("}")[2].rpartition(":")[2]


def rewrite_as_marcxml(record: Element) -> None:
    codes = {str(name): str(code) for name, code in record.items() if name in _LEADER_CODES}
    for element in list(record.iterdescendants()):
        name = local_name(element)
        if name in _LEADER_CODES and element.getparent() is record:
            codes[name] = element.text or ""
            record.remove(element)
        elif name == "f":
            _rewrite_pmb_field(element)
        else:
            element.tag = _ELEMENTS.get(name, element.tag)
            for own, standard in _ATTRIBUTES.items():
                if (value := element.get(own)) is not None:
                    element.set(standard, value.zfill(3) if standard == "tag" else value)
            text = element.text or ""
            if name == "fixfield" and len(text) > 1 and text[0] == text[-1] == '"':
                # OAI-PMH 1 quoted these, to keep their blanks.
                element.text = text[1:-1]
    if codes and not record.xpath("*[@tag='LDR'] | leader"):
        is_unimarc = local_name(record) == "notice"
        leader = list("00000     2200000   450" + (" " if is_unimarc else "0"))
        for name, code in codes.items():
            # PMB writes * where it has no code.
            leader[_LEADER_CODES[name]] = code.strip(" *\n\t")[:1] or " "
        etree.SubElement(record, "leader").text = "".join(leader)


def _rewrite_pmb_field(field: Element) -> None:
    indicators = field.get("ind", "").ljust(2)
    field.tag = "datafield" if len(field) else "controlfield"
    field.set("tag", field.get("c", ""))
    field.set("ind1", indicators[0])
    field.set("ind2", indicators[1])
