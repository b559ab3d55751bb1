from marcwalk.engine.stages import alone, at_once, side_by_side


def conversion(name, stages, log):
    for number in range(stages):
        log.append(f"{name}{number}")
        yield
    return 1 / 0 if name == "faulty" else name


def test_all_go_through_a_stage_before_any_goes_on():
    log = []
    outcomes = side_by_side([conversion("a", 3, log), conversion("b", 1, log), at_once(log.copy)])
    assert log == ["a0", "b0", "a1", "a2"]
    assert outcomes == ["a", "b", ["a0", "b0", "a1"]]


def test_a_fault_ends_only_its_own_conversion():
    fault, result = side_by_side([conversion("faulty", 1, []), conversion("sound", 2, [])])
    assert (type(fault), result) == (ZeroDivisionError, "sound")


def test_one_alone_goes_to_its_end():
    assert alone(conversion("a", 3, [])) == "a"
