# The profile that guides the compiler in "make dist". Renew it after changing the tick or the PLC's scan.
.PHONY: profile
profile:
	$(GO) test -trimpath -run '^$$' -bench '^BenchmarkTick$$' -benchtime 5s -o bin/scenarios.test -cpuprofile bench/tick.pgo ./scenarios
