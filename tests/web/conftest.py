import pytest

from web.served import Served


@pytest.fixture(scope="session")
def one_server(tmp_path_factory):
    served = Served(tmp_path_factory.mktemp("served"), "--no-browser", MARCWALK_DEBUG="1")
    yield served
    assert "Traceback" not in served.stop()


@pytest.fixture
def server(one_server):
    one_server.do("change-language", language="en")
    one_server.do("start-again")
    return one_server
