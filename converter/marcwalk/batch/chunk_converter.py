"""Turn one raw chunk into output bytes and tallies. This is all that a worker does."""

from collections import Counter
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from marcwalk.accounts import Account, add_up
from marcwalk.batch.detection import CODED_TAG, is_ordinary
from marcwalk.batch.dispatch import Dispatcher
from marcwalk.batch.findings import failure, located
from marcwalk.batch.inputs import read_records, read_whole
from marcwalk.batch.job import Job
from marcwalk.batch.planning import Plan
from marcwalk.batch.repeats import Repeats
from marcwalk.crosswalk import Converters
from marcwalk.crosswalk.usage import Watched
from marcwalk.errors import MarcwalkError, RecordRejected, RecordSkipped
from marcwalk.findings import Notice
from marcwalk.formats import Chunk, Writer
from marcwalk.formats.tidying import untidied
from marcwalk.record import Kind, Record, family
from marcwalk.reports import Digest, Digester

if TYPE_CHECKING:
    from marcwalk.batch.carrying import ChunkCarrying
    from marcwalk.carry_file.collecting import Block
    from marcwalk.systems.census import Census

_TITLE_TAGS = {
    ("marc21", "bibliographic"): ["245"],
    ("marc21", "authority"): ["100", "110", "111", "130", "148", "150", "151", "155"],
    ("unimarc", "bibliographic"): ["200"],
    ("unimarc", "authority"): ["200", "210", "215", "220", "230", "240", "250", "280"],
}


class Task(NamedTuple):
    """A chunk, how its records are to be converted, and the name of its file."""

    chunk: Chunk
    plan: Plan
    file: str


class UsedCrosswalk(NamedTuple):
    """What the reports say of a crosswalk."""

    name: str
    settings: dict[str, str]


@dataclass
class ConvertedChunk:
    """All that a worker hands back for one chunk."""

    digest: Digest
    read: int = 0
    skipped: int = 0
    output: bytes = b""
    rejects: list[bytes] = field(default_factory=list)
    file_repeats: Repeats = field(default_factory=Repeats)
    run_repeats: Repeats = field(default_factory=Repeats)
    # The offset and notices of each unreadable record before the first readable one. Only the
    # runner knows which record came before them.
    unreadable_start: list[tuple[int, list[Notice]]] = field(default_factory=list)
    last_id: str | None = None
    crosswalks: dict[Kind, UsedCrosswalk] = field(default_factory=dict)
    # The user's rules and steps that have applied so far in this process.
    applied: set[Watched] = field(default_factory=set)
    # For the carry file that is written, and from the one that is read.
    blocks: "list[Block]" = field(default_factory=list)
    restored: Counter[str] = field(default_factory=Counter)
    census: "Census | None" = None


class ChunkConverter:
    """The result depends on the task alone, so it is the same whichever process gets it."""

    def __init__(
        self, converters: Converters, job: Job, writer: Writer, digester: Digester
    ) -> None:
        self._converters: Converters | None = converters
        self._job = job
        self._writer = writer
        self._digester = digester

    def __getstate__(self) -> dict[str, Any]:
        # Compiled rules do not pickle: a spawned worker compiles its own.
        return {**self.__dict__, "_converters": None}

    def __call__(self, task: Task) -> ConvertedChunk:
        job = self._job
        converters = self._converters = self._converters or Converters(job.request.conversion)
        if job.carry_file is None and job.restore_from is None:
            return self._convert(task, converters, self._tags_to_read(converters, task.plan), None)
        from marcwalk.batch.carrying import ChunkCarrying

        with ChunkCarrying(job, task.plan, self._writer) as carrying:
            done = self._convert(task, converters, None, carrying)
            done.blocks, done.restored = carrying.blocks(), carrying.counts()
        return done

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

    def _together(self, encoded: list[bytes | None]) -> bytes | None:
        """The records that were made of one are all written, or none is."""
        return None if None in encoded else self._writer.separator.join(filter(None, encoded))

    def _convert(
        self,
        task: Task,
        converters: Converters,
        tags: frozenset[str] | None,
        carrying: "ChunkCarrying | None",
    ) -> ConvertedChunk:
        source, target, usual_kind, *_ = task.plan
        dispatcher = Dispatcher(converters, task.plan)
        done = ConvertedChunk(self._digester.new())
        encode, add_to_digest = self._writer.encode, done.digest.add
        written: list[bytes] = []
        accounts: list[Account] = []
        # The built-in rules are tested to keep a sound record sound; a user's may do anything.
        sound = not self._job.request.conversion.has_own_files
        census_taker = None
        migration = self._job.request.migration
        if migration and not self._job.request.conversion.only:
            from marcwalk.systems.census import CensusTaker

            census_taker = CensusTaker(migration, source, target)
            done.census = census_taker.census
        keeps_text = self._job.request.same_format and not migration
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
            if notices and keeps_text:
                record = untidied(record, notices)
            previous = record
            if ordinary:
                kind, converter = usual_kind, dispatcher.usual(notices)
            else:
                kind, converter = dispatcher.choose(record, notices)
            if notices:
                notices = done.file_repeats.take(notices, position, record)
            result: Record | None = None
            data, is_skipped = None, False
            try:
                if converter is not None and carrying is not None:
                    converted, data = carrying.convert(converter, record, kind, notices, sound)
                elif converter is not None:
                    converted = converter.convert(record, notices)
                    data = encode(converted.record, target, kind, notices, sound)
                    if converted.further:
                        more = [encode(r, target, kind, notices, sound) for r in converted.further]
                        data = self._together([data, *more])
            except (RecordRejected, RecordSkipped) as refusal:
                notices.append(refusal.notice)
                is_skipped = isinstance(refusal, RecordSkipped)
            except (MemoryError, MarcwalkError):
                raise
            except Exception as error:
                notices.append(failure(error))
            if data is not None:
                result = converted.record
                written.append(data)
                accounts += converted.accounts
            elif is_skipped:
                done.skipped += 1
            else:
                done.rejects.append(raw)
            if census_taker is not None:
                census_taker.take(position, record, result, kind, notices)
            if notices:
                notices = done.run_repeats.take(notices, position, record)
            add_to_digest(position, record, result, source, kind, notices)

        done.read = position
        done.output = self._writer.separator.join(written) if self._job.output else b""
        done.last_id = None if previous is None else previous.id
        done.crosswalks = {
            kind: UsedCrosswalk(converter.name, converter.settings)
            for kind, converter in dispatcher.used.items()
        }
        done.applied = converters.usage.applied.copy()
        done.digest.close(add_up(Counter(accounts)))
        return done
