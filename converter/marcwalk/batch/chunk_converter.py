"""Turn one raw chunk into output bytes and tallies. This is all that a worker does."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from marcwalk.accounts import Account, add_up
from marcwalk.batch.detection import CODED_TAG, family, is_ordinary
from marcwalk.batch.dispatch import Dispatcher
from marcwalk.batch.findings import failure, located
from marcwalk.batch.inputs import read_records, read_whole
from marcwalk.batch.planning import Plan
from marcwalk.batch.repeats import Repeats
from marcwalk.crosswalk import ConversionOptions, Converters
from marcwalk.errors import MarcwalkError
from marcwalk.findings import Notice
from marcwalk.formats import Chunk, Writer
from marcwalk.record import Kind
from marcwalk.reports import Digest, Digester

_TITLE_TAGS = {
    ("marc21", "bibliographic"): ["245"],
    ("marc21", "authority"): ["100", "110", "111", "130", "148", "150", "151", "155"],
    ("unimarc", "bibliographic"): ["200"],
    ("unimarc", "authority"): ["200", "210", "215", "220", "230", "240", "250", "280"],
}


class Task(NamedTuple):
    chunk: Chunk
    plan: Plan
    file: str


class UsedCrosswalk(NamedTuple):
    name: str
    settings: dict[str, str]


@dataclass
class ConvertedChunk:
    digest: Digest
    read: int = 0
    output: bytes = b""
    rejects: list[bytes] = field(default_factory=list)
    file_repeats: Repeats = field(default_factory=Repeats)
    run_repeats: Repeats = field(default_factory=Repeats)
    # The offset and notices of each unreadable record before the first readable one. Only the
    # runner knows which record came before them.
    unreadable_start: list[tuple[int, list[Notice]]] = field(default_factory=list)
    last_id: str | None = None
    crosswalks: dict[Kind, UsedCrosswalk] = field(default_factory=dict)


class ChunkConverter:
    """The result depends on the task alone, so it is the same whichever process gets it."""

    def __init__(
        self,
        converters: Converters,
        options: ConversionOptions,
        writer: Writer,
        digester: Digester,
        keep_output: bool,
    ) -> None:
        self._converters: Converters | None = converters
        self._options = options
        self._writer = writer
        self._digester = digester
        self._keep_output = keep_output

    def __getstate__(self) -> dict[str, Any]:
        # Compiled rules do not pickle: a spawned worker compiles its own.
        return {**self.__dict__, "_converters": None}

    def __call__(self, task: Task) -> ConvertedChunk:
        converters = self._converters = self._converters or Converters(self._options)
        return self._convert(task, converters, self._tags_to_read(converters, task.plan))

    def _tags_to_read(self, converters: Converters, plan: Plan) -> frozenset[str] | None:
        try:
            reads = converters.converter(plan.source, plan.target, plan.usual_kind).reads
        except MarcwalkError:
            return None
        if reads is None:
            return None
        if self._digester.needs.rows or self._digester.needs.groups:
            # These reports name records by their titles.
            reads = reads.union(_TITLE_TAGS[family(plan.source), plan.usual_kind])
        return reads | {"001", CODED_TAG[plan.source]}

    def _convert(
        self, task: Task, converters: Converters, tags: frozenset[str] | None
    ) -> ConvertedChunk:
        source, target, usual_kind, *_ = task.plan
        dispatcher = Dispatcher(converters, task.plan)
        done = ConvertedChunk(self._digester.new())
        encode, add_to_digest = self._writer.encode, done.digest.add
        written: list[bytes] = []
        accounts: list[Account] = []
        # The built-in rules are tested to keep a sound record sound; a user's may do anything.
        sound = not self._options.files
        previous = None
        position = 0
        for record, notices, raw, offset in read_records(task.chunk, tags):
            position += 1
            ordinary = record is not None and is_ordinary(record, source, usual_kind)
            if tags and not ordinary:
                record, notices, *_ = read_whole(task.chunk, position)
            if record is None:
                done.rejects.append(raw)
                notices = done.file_repeats.take(notices, position, None)
                if previous is None:
                    done.unreadable_start.append((offset, notices))
                else:
                    notices = located(notices, task.file, offset, previous.id)
                    add_to_digest(position, None, None, source, usual_kind, notices)
                continue
            previous = record
            if ordinary:
                kind, converter = usual_kind, dispatcher.usual(notices)
            else:
                kind, converter = dispatcher.choose(record, notices)
            if notices:
                notices = done.file_repeats.take(notices, position, record)
            result = data = None
            if converter is not None:
                try:
                    converted = converter.convert(record, notices)
                    result = converted.record
                    data = encode(result, target, kind, notices, sound)
                except MemoryError:
                    raise
                except Exception as error:
                    notices.append(failure(error))
            if data is None:
                done.rejects.append(raw)
                result = None
            else:
                written.append(data)
                accounts += converted.accounts
            if notices:
                notices = done.run_repeats.take(notices, position, record)
            add_to_digest(position, record, result, source, kind, notices)

        done.read = position
        done.output = self._writer.separator.join(written) if self._keep_output else b""
        done.last_id = None if previous is None else previous.id
        done.crosswalks = {
            kind: UsedCrosswalk(converter.name, converter.settings)
            for kind, converter in dispatcher.used.items()
        }
        done.digest.close(add_up(Counter(accounts)))
        return done
