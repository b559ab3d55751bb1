"""What reading and writing can report."""

from marcwalk.findings import N_, FindingKind

_CHECK_FIELD = N_("Check the field.")
_EXPORT_AGAIN = N_("Export or download the file again.")
_WRITE_XML = N_("Write MARCXML or MarcXchange, which have no such limit.")
_MEND = N_("Mend it in the rejects file and convert that, or export the record again.")


def _unreadable(message: str) -> FindingKind:
    return FindingKind("unreadable-record", "error", N_("Unreadable record"), message, _MEND)


def _truncated(message: str) -> FindingKind:
    return FindingKind("truncated-input", "error", N_("Incomplete file"), message, _EXPORT_AGAIN)


def _over_limit(message: str) -> FindingKind:
    return FindingKind("limit-exceeded", "error", N_("Beyond the limits"), message, _EXPORT_AGAIN)


def _too_long(message: str) -> FindingKind:
    return FindingKind("too-long", "error", N_("Too long for ISO 2709"), message, _WRITE_XML)


NO_FIELDS = _unreadable(N_("The record has no fields."))
NO_DIRECTORY = _unreadable(N_("These bytes have no leader and directory: “{value}”."))
BAD_DIRECTORY = _unreadable(
    N_("The directory lists {listed} fields and the record holds {held}; they cannot be matched.")
)
CUT_SHORT = _unreadable(N_("The record breaks off before its end."))
BAD_XML = _unreadable(N_("The record is not well-formed XML: {value}."))
BAD_JSON = _unreadable(N_("The record is not valid JSON: {value}."))
NOT_MARC_JSON = _unreadable(N_("This part of the record is not MARC-in-JSON: {value}"))
BAD_LINE = _unreadable(N_("This line is not a field: “{value}”."))

RECORD_TOO_LARGE = _over_limit(
    N_("The record is larger than the limit of {limit} MB. Only its beginning was kept.")
)
TOO_DEEP = _over_limit(N_("The record is nested more than {limit} levels deep."))
TOO_MANY_ELEMENTS = _over_limit(N_("The record has more than {count} XML elements and attributes."))
TOO_DAMAGED = _over_limit(N_("The record needs more than {count} repairs."))
NO_RECORD_END = _over_limit(
    N_("No record ends within {limit} MB of byte {offset}. The rest of the file was not read.")
)
ENDS_EARLY = _truncated(
    N_("The file ends without its closing {value}. The records before the break were read.")
)
BROKEN_GZIP = _truncated(
    N_("The compressed file is cut short or damaged. The records before the break were read.")
)

PADDING = FindingKind(
    "padding-skipped",
    "info",
    N_("Bytes outside the records"),
    N_("Line ends or padding stand outside the records. They were skipped."),
)
BYTE_ORDER_MARK = FindingKind(
    "byte-order-mark",
    "info",
    N_("Byte-order mark"),
    N_("The file begins with a byte-order mark for {value}. It was skipped."),
)
BEFORE_DECLARATION = FindingKind(
    "padding-skipped",
    "info",
    N_("Bytes outside the records"),
    N_("Blank space stands before the XML declaration. It was skipped."),
)
TEXT_SKIPPED = FindingKind(
    "text-skipped",
    "warning",
    N_("Text outside the records"),
    N_("Passages that are not records were skipped: {count}. The first is “{value}”."),
    N_("Check that it is not a damaged record."),
)
DELETED_RECORDS = FindingKind(
    "deleted-record",
    "info",
    N_("Deleted records"),
    N_("Records that the OAI-PMH response marks as deleted: {count}. They were not converted."),
)
SERVER_DIAGNOSTIC = FindingKind(
    "server-diagnostic",
    "warning",
    N_("Server message in place of a record"),
    N_("Records for which the server sent a message instead: {count}. The first is “{value}”."),
    N_("Request those records again."),
)
WRONG_LENGTH = FindingKind(
    "record-length",
    "warning",
    N_("Wrong record length"),
    N_("The leader gives the length as “{value}”; it is {actual}. The record was read whole."),
)
WRONG_DIRECTORY = FindingKind(
    "directory-repaired",
    "warning",
    N_("Directory disagrees with the data"),
    N_("The directory or base address disagrees with the field terminators, which were followed."),
    N_("Check that the fields have the right tags."),
)
STRAY_TERMINATOR = FindingKind(
    "terminator-repaired",
    "warning",
    N_("Terminator missing or misplaced"),
    N_("A terminator is missing or misplaced. The record was read by its directory."),
)
NO_LEADER = FindingKind(
    "leader-repaired",
    "warning",
    N_("Leader repaired"),
    N_("The record has no leader. A blank one was supplied."),
    N_("Check the type of record and the bibliographic level."),
)
BAD_LEADER = FindingKind(
    "leader-repaired",
    "warning",
    N_("Leader repaired"),
    N_("The leader “{value}” is not 24 plain characters. It was read as “{repaired}”."),
    N_("Check the type of record and the bibliographic level."),
)
BAD_TAG = FindingKind(
    "tag-repaired",
    "warning",
    N_("Malformed tag"),
    N_("The tag “{value}” is not three letters or digits. It was read as {tag}."),
    _CHECK_FIELD,
)
BAD_INDICATORS = FindingKind(
    "indicators-repaired",
    "warning",
    N_("Indicators missing or malformed"),
    N_("Field {tag} has “{value}” for its two indicators. Blanks stand for those it lacks."),
    _CHECK_FIELD,
)
UNCODED_TEXT = FindingKind(
    "subfield-repaired",
    "warning",
    N_("Subfield code missing or malformed"),
    N_("Field {tag} has text without a valid subfield code: “{value}”. It was put in $a."),
    _CHECK_FIELD,
)
EMPTY_DELIMITER = FindingKind(
    "subfield-repaired",
    "warning",
    N_("Subfield code missing or malformed"),
    N_("Field {tag} has a delimiter with no code and no text. It was removed."),
)
FORBIDDEN_CHARACTER = FindingKind(
    "forbidden-character",
    "warning",
    N_("Forbidden character"),
    N_("The control character {value} cannot stand in the text. It was replaced by a blank."),
    _CHECK_FIELD,
)
BARE_AMPERSAND = FindingKind(
    "xml-repaired",
    "warning",
    N_("XML repaired"),
    N_("The record has an & that is not written as &amp;. It was read as text."),
)
FOREIGN_CONTENT = FindingKind(
    "content-skipped",
    "warning",
    N_("Content that is not MARC"),
    N_("The record holds something that is not a field or a subfield: “{value}”. It was left out."),
)
LINE_JOINED = FindingKind(
    "line-joined",
    "warning",
    N_("Line without a tag"),
    N_("The line “{value}” is not a field. It was joined to field {tag}, above it."),
    _CHECK_FIELD,
)
UNKNOWN_MNEMONIC = FindingKind(
    "unknown-mnemonic",
    "warning",
    N_("Unknown mnemonic"),
    N_("{value} is not a known mnemonic. It was kept as text."),
    _CHECK_FIELD,
)
SYSTEM_NUMBER = FindingKind(
    "system-number-used",
    "info",
    N_("System number used as 001"),
    N_("Records without a 001, which were given their Aleph system number: {count}."),
    once=True,
)

NOTE_SPLIT = FindingKind(
    "note-split",
    "warning",
    N_("Long note split"),
    N_(
        "Field {tag} has {size} bytes, and ISO 2709 allows 9,999. It was split into {parts} fields."
    ),
    _WRITE_XML,
)
FIELD_TOO_LONG = _too_long(
    N_("Field {tag} has {size} bytes, and ISO 2709 allows 9,999. The record was not written.")
)
RECORD_TOO_LONG = _too_long(
    N_("The record has {size} bytes, and ISO 2709 allows 99,999. It was not written.")
)
