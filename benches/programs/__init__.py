"""The programs that are timed and compared, each driven through its command line."""
