"""Lightwright's exchange file. LX1 starts at x = -4 m."""

import pytest

SPOT = (
    "<Position>LX1</Position><Inst_Type>Spot</Inst_Type><Weight>20 kg</Weight>"
    "<X_Location>3'3\"</X_Location><X_Location_mm>1000</X_Location_mm>"
    "<Y_Location_mm>0</Y_Location_mm><Channel>12</Channel><Lightwright_ID>1244:1</Lightwright_ID>"
    "<TimeStamp>20260101120000</TimeStamp>"
)


def exchange(*devices):
    listed = "".join(f"<UID_{n}>{device}</UID_{n}>" for n, device in enumerate(devices))
    data = f"<InstrumentData><Action>Entire Plot</Action>{listed}</InstrumentData>"
    return f'<?xml version="1.0"?>\n<SLData>{data}</SLData>'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_each_device_is_a_load(schedule, encoding):
    content = exchange(SPOT, SPOT).encode(encoding)
    assert schedule.loads(content) == [("LX1", 5, 20)] * 2
    assert schedule.plan(content).doubts == ()


def test_an_accessory_hangs_with_its_fixture(schedule):
    scroller = "<UID_9><Inst_Type>Scroller</Inst_Type><Weight>2 kg</Weight></UID_9>"
    content = exchange(f"{SPOT}<Accessories>{scroller}</Accessories>")
    assert schedule.loads(content) == [("LX1", 5, 20), ("LX1", 5, 2)]


def test_a_deleted_device_is_none_and_a_missing_weight_is_unknown(schedule):
    content = exchange(f"<Action>Delete</Action>{SPOT}", SPOT.replace("20 kg", "0 kg"))
    assert schedule.loads(content) == [("LX1", 5, None)]


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ('<?xml version="1.0"?><Show/>', "not Lightwright's"),
        (exchange(SPOT)[:-30], "damaged"),
        ('<!DOCTYPE a [<!ENTITY b "c">]><SLData/>', "entities"),
    ],
)
def test_xml_that_cannot_be_read(schedule, content, says):
    assert says in schedule.problem(content).message
