// The package has no types. Its projections are looked up by name.
declare module 'd3-geo-projection';
