from marcwalk.engine.stages import alone, at_once, side_by_side


def conversion(name, stages, log):
    for number in range(stages):
        log.append(f"{name}{number}")
        yield
    return 1 / 0 if name == "faulty" else name


def test_all_go_through_a_stage_before_any_goes_on():
    log = []
    conversions = [conversion("a", 3, log), conversion("b", 1, log), at_once(log.copy)]
    outcomes = dict(side_by_side(enumerate(conversions)))
    assert log == ["a0", "b0", "a1", "a2"]
    assert outcomes == {0: "a", 1: "b", 2: ["a0", "b0", "a1"]}


def test_a_fault_ends_only_its_own_conversion():
    outcomes = dict(side_by_side(enumerate([conversion("faulty", 1, []), conversion("b", 2, [])])))
    assert (type(outcomes[0]), outcomes[1]) == (ZeroDivisionError, "b")


def test_one_alone_goes_to_its_end():
    assert alone(conversion("a", 3, [])) == "a"
