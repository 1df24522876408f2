//! Bytes to frames and back, for the four protocols that an Mx110 module speaks.
