"""What is reported about a carry file, and about records restored from one."""

from marcwalk.engine.findings import CARRIED_FIELD_CHANGED, FIELD_CARRIED
from marcwalk.findings import N_, FindingKind

KEPT_IN_FILE = FIELD_CARRIED._replace(
    message=N_(
        "All or part of {tag} has no place in the target format. "
        "The whole field is in the carry file."
    ),
    advice=N_("Keep that file: converting back with --restore-from restores the original."),
)
STAYS_IN_FILE = CARRIED_FIELD_CHANGED._replace(
    message=N_(
        "What was converted from the carried {original} has since been deleted or replaced, "
        "so it was not restored. It stays in the carry file."
    ),
    advice=N_("To see it, use marcwalk show with --carry-file."),
)
NOT_IN_FILE = FindingKind(
    "original-not-found",
    "info",
    N_("Record not in the carry file"),
    N_("Records that the carry file does not know were converted as usual: {count}."),
    N_("That is right for new records. For others, check that they still have their 035."),
    once=True,
)
UNLIKE_ORIGINAL = FindingKind(
    "original-in-doubt",
    "warning",
    N_("Original in doubt"),
    N_(
        "The carry file has a record numbered {value}, but this one is too unlike it to be sure "
        "that they are the same. It was converted as usual, and nothing was restored."
    ),
    N_("If it is the same record, take what it lacks from your old export."),
)
SEVERAL_ORIGINALS = UNLIKE_ORIGINAL._replace(
    message=N_(
        "The carry file has several records numbered {value} that fit this one equally well. "
        "It was converted as usual, and nothing was restored."
    )
)
