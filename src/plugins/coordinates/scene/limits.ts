// How far a 3D trace can go. Past one of these, that part is refused with a problem.

/** Points of a scatter3d, and vertices of a surface or a mesh. */
export const MAX_VERTICES = 5_000_000;
/** Faces of a mesh, given or worked out. */
export const MAX_FACES = 10_000_000;
/** Points of a convex or an alpha hull. */
export const MAX_HULL_POINTS = 100_000;
/** Nodes of the grid of an isosurface, a volume or a streamtube. */
export const MAX_GRID_NODES = 8_000_000;
/** Faces of one isosurface or volume. */
export const MAX_ISO_FACES = 3_000_000;
/** Surfaces of one isosurface or volume, and contour levels along one axis of a surface. */
export const MAX_3D_LEVELS = 200;
export const MAX_CONES = 200_000;
/** Tubes of one streamtube, and steps of all of them. */
export const MAX_TUBES = 2000;
export const MAX_TUBE_STEPS = 400_000;
/** Pixels of the picture of one scene. A larger one is stretched. */
export const MAX_SCENE_PIXELS = 16_000_000;
