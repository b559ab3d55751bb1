"""What the child processes do. They run in the workspace's folder of files."""
