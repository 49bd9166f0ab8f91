#!/usr/bin/env python
from tasportal.cli import main

if __name__ == "__main__":
    main()
