import pytest

from marcwalk import native


@pytest.fixture(autouse=True)
def twins_are_built():
    if not native.in_use():
        pytest.skip("the Cython twins are not built, or are switched off")
