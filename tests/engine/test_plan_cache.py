from marcwalk.engine.data_fields.plan_cache import PlanCache
from marcwalk.engine.rules.conditions import Question, Scope

QUESTION = Question(Scope.FIELD, "None")


def test_a_plan_is_made_once_for_each_shape_and_answer():
    cache, made = PlanCache(10), []

    def plan(ask):
        made.append(ask(QUESTION))
        return f"plan {made[-1]}"

    plans = [cache.plan("shape", lambda _, answer=answer: answer, plan) for answer in "abab"]
    assert plans == ["plan a", "plan b", "plan a", "plan b"]
    assert made == ["a", "b"]


def test_memory_is_bounded_and_the_earliest_shapes_stay():
    cache = PlanCache(10)
    for shape in range(1_000):
        assert cache.plan(shape, None, lambda ask, shape=shape: str(shape)) == str(shape)
    assert len(cache.by_shape) <= 10
    assert {0, 999} <= cache.by_shape.keys()
