"""The published length equations, and what runs them."""
