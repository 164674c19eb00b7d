"""What the checks stand on: statics, bond and strength along the member, and the worst point."""
