package dev.treefold.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class LimitTest {
    @Test
    void aWorkLimitEndsAtTheSameUnitEveryTime() {
        Limit limit = Limit.ofWork(10_000);
        for (int i = 0; i < 10_000; i++) {
            limit.spend(1);
        }
        assertThat(limit.isReached()).isFalse();
        assertThatThrownBy(() -> limit.spend(1)).hasMessage("the work limit was reached");
        assertThat(limit.spent()).isEqualTo(10_001);
        assertThat(limit.isReached()).isTrue();
    }

    @Test
    void noTimeEndsAtOnceAndEndlessTimeDoesNotWrap() {
        assertThatThrownBy(() -> Limit.ofTime(Duration.ZERO).spend(1)).hasMessage("the time limit was reached");
        assertThat(Limit.ofTime(Duration.ofSeconds(Long.MAX_VALUE)).isReached()).isFalse();
        assertThatIllegalArgumentException().isThrownBy(() -> Limit.ofTime(Duration.ofSeconds(-1)));
    }

    @Test
    void aForkSharesCancellationAndCannotOutspendItsParent() {
        Limit parent = Limit.ofWork(10);
        parent.spend(4);
        assertThatThrownBy(() -> parent.fork(100).spend(7)).isInstanceOf(LimitReachedException.class);
        Limit child = parent.fork(100);
        parent.cancel();
        assertThatThrownBy(() -> child.spend(1)).hasMessage("the run was interrupted");
    }

    @Test
    void aForkCanEndSooner() {
        Limit day = Limit.ofTime(Duration.ofDays(1));
        assertThat(day.forkEndingSooner(Duration.ofHours(1)).isReached()).isFalse();
        assertThat(day.forkEndingSooner(Duration.ofDays(1)).isReached()).isTrue();
    }
}
