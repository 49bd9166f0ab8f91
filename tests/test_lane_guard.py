from eligibility.alerts import subscribing
from eligibility.alerts.models import Asking
from eligibility.record.lanes import Lane, needs


def test_a_view_that_asks_for_a_lane_after_writing_is_caught(client, lane_guard, monkeypatch):
    def write_and_then_move(key):
        Asking.objects.create(mailbox=key)
        needs(Lane.EXPORTS)

    assert (client.post("/unsubscribe/?key=k").status_code, lane_guard.late) == (200, [])
    monkeypatch.setattr(subscribing, "end", write_and_then_move)
    client.post("/unsubscribe/?key=k")
    assert "alerts_asking" in lane_guard.late.pop()
