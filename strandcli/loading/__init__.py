"""What a member file or a schedule may say, and how that becomes a Member."""
