"""What is worked out on the sheet, by topic. It knows no task and no figure."""
