package scenarios_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cranetwin/scenarios"
)

func TestAFaultOfAMissingPartIsRefused(t *testing.T) {
	for fault, part := range map[string]string{"bridge.far_drive_failed": "bridge.motors", "hoist.drum_brake_worn": "needs hoist.drum_brake"} {
		path := filepath.Join(t.TempDir(), "fault.yaml")
		if err := os.WriteFile(path, []byte("duration: 1 s\nevents: [{at: 0 s, fault: "+fault+"}]"), 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := scenarios.Load(path, scenarios.Options{Crane: "20t"}); err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("%s on 20t: %v", fault, err)
		}
		if _, err := scenarios.Load(path, scenarios.Options{Crane: "32t-mill"}); err != nil {
			t.Error(err)
		}
	}
}
