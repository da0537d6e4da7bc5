from pckp_core.cli import main

raise SystemExit(main())
