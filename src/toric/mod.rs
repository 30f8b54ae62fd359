//! Products and fans, and the cohomology of their line bundles. A weighted stack is the case r = 1.
