"""Send each record to the converter for its kind, or say why there is none."""

from marcwalk.batch import findings
from marcwalk.batch.detection import declared_kind, is_neither_kind, is_stray, kind_of, other_family
from marcwalk.batch.planning import Plan
from marcwalk.crosswalk import Converters
from marcwalk.engine.converter import Converts
from marcwalk.errors import MarcwalkError
from marcwalk.findings import Notice
from marcwalk.record import FLAVOUR_NAMES, Kind, Record


class Dispatcher:
    def __init__(self, converters: Converters, plan: Plan) -> None:
        self._converters = converters
        self._plan = plan
        self.used: dict[Kind, Converts] = {}

    def usual(self, notices: list[Notice]) -> Converts | None:
        """The converter for an ordinary record of the usual kind."""
        kind = self._plan.usual_kind
        return self.used.get(kind) or self._first_use(kind, notices)

    def choose(self, record: Record, notices: list[Notice]) -> tuple[Kind, Converts | None]:
        """With no converter the record is to be rejected, and a notice says why."""
        source, _, kind, kind_is_stated, overruled = self._plan
        leader, fields = record.leader, dict(record.fields)
        if not overruled and is_stray(fields, source):
            look = FLAVOUR_NAMES[other_family(source)]
            notices.append(
                Notice(findings.OTHER_FLAVOUR, "", "", look, {"source": FLAVOUR_NAMES[source]})
            )
            return kind, None
        if not kind_is_stated:
            declared = declared_kind(leader, source)
            if is_neither_kind(leader, fields, source):
                cause = findings.KIND_UNSUPPORTED if source == "marc21" else findings.HOLDINGS
                notices.append(Notice(cause, "LDR", value=leader[6]))
                return kind, None
            kind = kind_of(declared, leader, fields, source) or kind
            if kind != declared:
                notices.append(_inferred(kind, leader[6]))
        return kind, self.used.get(kind) or self._first_use(kind, notices)

    def _first_use(self, kind: Kind, notices: list[Notice]) -> Converts | None:
        try:
            self.used[kind] = self._converters.converter(self._plan.source, self._plan.target, kind)
        except MarcwalkError as refusal:
            notices.append(Notice(findings.NO_ROUTE, details={"reason": str(refusal)}))
        return self.used.get(kind)


def _inferred(kind: Kind, type_code: str) -> Notice:
    finding = (
        findings.TAKEN_AS_AUTHORITY if kind == "authority" else findings.TAKEN_AS_BIBLIOGRAPHIC
    )
    if type_code == " ":
        # A leader that says nothing, or none at all, is not in conflict with the fields.
        return Notice(finding._replace(severity="info"), "LDR", value="#")
    return Notice(finding, "LDR", value=type_code)
