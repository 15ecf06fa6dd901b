namespace RetroEngine;

/// <summary>Makes the lines that show a hull, as pairs of points in the world.</summary>
internal static class HullOutline
{
    private const int Steps = 24;

    public static void Add(in Hull hull, in BodyPose pose, List<Double3> lines)
    {
        int count = hull.Points.Count;
        if (hull.IsPrism)
        {
            int ring = count / 2;
            AddLoop(hull, pose, 0, ring, lines);
            AddLoop(hull, pose, ring, ring, lines);
            for (int i = 0; i < ring; i += ring / 4)
            {
                lines.Add(pose.ToWorld(hull[i]));
                lines.Add(pose.ToWorld(hull[i + ring]));
            }
        }
        else if (hull.Radius == 0 && (hull.IsFlat || count == 3))
        {
            AddLoop(hull, pose, 0, count, lines);
        }
        else
        {
            AddSilhouette(hull, pose, Vector3.UnitX, Vector3.UnitY, lines);
            if (!hull.IsFlat)
            {
                AddSilhouette(hull, pose, Vector3.UnitZ, Vector3.UnitY, lines);
                AddSilhouette(hull, pose, Vector3.UnitX, Vector3.UnitZ, lines);
            }
        }
    }

    private static void AddLoop(in Hull hull, in BodyPose pose, int first, int count, List<Double3> lines)
    {
        for (int i = 0; i < count; i++)
        {
            lines.Add(pose.ToWorld(hull[first + i]));
            lines.Add(pose.ToWorld(hull[first + (i + 1) % count]));
        }
    }

    private static void AddSilhouette(in Hull hull, in BodyPose pose, Double3 across, Double3 up, List<Double3> lines)
    {
        for (int i = 0; i < Steps * 2; i++)
        {
            // Half a step off the axes, so that both ends of a capsule's straight sides are found.
            var (sin, cos) = Angles.SinCos(((i + 1) / 2 + 0.5f) * 360 / Steps);
            var direction = across * cos + up * sin;
            lines.Add(pose.ToWorld(hull.Support(direction) + direction * hull.Radius));
        }
    }
}
