"""Links, frames and QR codes."""
