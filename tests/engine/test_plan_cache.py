import gc
import weakref

from marcwalk.engine.data_fields import plan_cache
from marcwalk.engine.data_fields.plan_cache import PlanCache
from marcwalk.engine.rules.conditions import Question, Scope

QUESTION = Question(Scope.FIELD, "None")


def test_a_plan_is_made_once_for_each_shape_and_answer():
    cache, made = PlanCache(), []

    def plan(ask):
        made.append(ask(QUESTION))
        return f"plan {made[-1]}"

    plans = [cache.plan("shape", lambda _, answer=answer: answer, plan) for answer in "abab"]
    assert plans == ["plan a", "plan b", "plan a", "plan b"]
    assert made == ["a", "b"]


def test_the_caches_share_one_limit_and_the_earliest_shapes_stay(monkeypatch):
    monkeypatch.setattr(plan_cache, "MOST_PLANS", 400)
    monkeypatch.setattr(plan_cache, "_caches", weakref.WeakSet())
    caches = [PlanCache(), PlanCache()]
    for shape in range(600):
        for cache in caches:
            assert cache.plan(shape, None, lambda ask, shape=shape: str(shape)) == str(shape)
    assert sum(len(cache.by_shape) for cache in caches) <= 400
    assert all({0, 599} <= cache.by_shape.keys() for cache in caches)


def test_a_forgotten_plan_is_freed_though_it_refers_to_itself(monkeypatch, request):
    class Plan:
        def __init__(self, ask):
            self.itself = self
            alive.add(self)

    monkeypatch.setattr(plan_cache, "MOST_PLANS", 20)
    monkeypatch.setattr(plan_cache, "_caches", weakref.WeakSet())
    request.addfinalizer(gc.enable)
    gc.disable()
    cache, alive = PlanCache(), weakref.WeakSet()
    for shape in range(40):
        cache.plan(shape, None, Plan)
    assert len(alive) <= 20
