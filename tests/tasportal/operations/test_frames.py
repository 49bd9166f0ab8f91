import resource
from concurrent.futures import ThreadPoolExecutor

from tasportal.operations.frames import with_room_for_calls

TURNS = 2000


def descend(depth):
    return depth and descend(depth - 1)


@with_room_for_calls
def page_faults_of_deep_calls():
    before = resource.getrusage(resource.RUSAGE_SELF).ru_minflt
    for _ in range(TURNS):
        descend(500)
    return resource.getrusage(resource.RUSAGE_SELF).ru_minflt - before


def test_deep_calls_do_not_take_new_memory_on_every_turn():
    # A new thread has none of the room that pytest's own was given.
    with ThreadPoolExecutor() as pool:
        assert pool.submit(page_faults_of_deep_calls).result() < TURNS
