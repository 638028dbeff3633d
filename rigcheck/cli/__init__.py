"""The command line. It holds no logic, and imports what a command needs only as it runs."""
