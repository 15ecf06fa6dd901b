using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Translates between the components of 2D or of 3D and the one physics that serves both.</summary>
internal abstract class PhysicsDimension(bool isFlat, float metresPerUnit)
{
    public bool IsFlat { get; } = isFlat;

    public float MetresPerUnit { get; } = metresPerUnit;

    /// <summary>Finds the nodes whose body component has changed.</summary>
    public abstract IChangeWatcher[] BodyWatchers { get; }

    /// <summary>The nodes whose place in the world has changed in this tick. Some may have been freed.</summary>
    public abstract ReadOnlySpan<Entity> Moved { get; }

    /// <summary>Finds the nodes whose shape, or place within a body, has changed.</summary>
    public abstract IChangeWatcher[] ShapeWatchers { get; }

    public abstract void UpdateTransforms();

    /// <summary>The kind of body that a node's components ask for, if any.</summary>
    public abstract BodyKinds? KindOf(Node node);

    /// <summary>Whether a node has a collision shape component.</summary>
    public abstract bool HasShape(Node node);

    public abstract void MarkAsChildShape(Node node);

    /// <summary>Adds the recipes of a node that is a body, or with its own transform those of a body's child.</summary>
    public abstract void AddRecipes(Node node, bool isChild, List<ShapeRecipe> recipes);

    /// <summary>Adds the shapes that a body has without a collision shape component.</summary>
    public abstract void AddOwnRecipes(Node node, List<ShapeRecipe> recipes);

    public abstract Matrix4x4 GlobalMatrix(Node node);

    /// <summary>Whether the game has said that the node's last change of place was a jump.</summary>
    public abstract bool WasTeleported(Node node);

    public abstract void WritePosition(Node node, Vector3 position);

    public abstract void WriteRotation(Node node, Quaternion rotation);

    /// <summary>The node's body component, as its 3D kin but in the node's own units.</summary>
    public abstract StaticBody3D ReadStatic(Node node);

    public abstract CharacterBody3D ReadCharacter(Node node);

    public abstract RigidBody3D ReadRigid(Node node);

    public abstract Area3D ReadArea(Node node);

    /// <summary>Stores the fields that a tick changes.</summary>
    public abstract void Write(Node node, in CharacterBody3D character);

    public abstract void Write(Node node, in RigidBody3D rigid);

    public abstract void WriteVelocity(Node character, Vector3 velocity);

    public abstract void WriteBodyCount(Node node, int count);

    public abstract Vector3 Gravity(in PhysicsSettings settings);

    public abstract Variant ToVariant(Vector3 vector);

    public Double3 ToMetres(Vector3 vector) => PhysicsLimits.Clamp((Double3)vector * MetresPerUnit);

    public double ToMetres(float length) => PhysicsLimits.Clamp(length * MetresPerUnit, 0, PhysicsLimits.Extent);

    public Vector3 ToUnits(Double3 vector) => (Vector3)(vector * (1 / MetresPerUnit));

    /// <summary>
    /// Splits a node's place into a pose and a scale. A mirrored node is mirrored in x, so up stays up.
    /// </summary>
    public BodyPose ReadPose(Node node, out Vector3 scale)
    {
        var matrix = GlobalMatrix(node);
        var x = PhysicsLimits.Clamp(matrix.X.AsVector3());
        var y = PhysicsLimits.Clamp(matrix.Y.AsVector3());
        var z = PhysicsLimits.Clamp(matrix.Z.AsVector3());
        var up = (y.IsZero ? z.Cross(x) : y).Normalized;
        var back = (z.IsZero ? x.Cross(up) : z.Without(up)).Normalized;
        if (back.IsZero || up.IsZero)
        {
            up = Vector3.UnitY;
            back = Vector3.UnitZ;
        }

        var right = up.Cross(back);
        scale = new Vector3(Tidy(x.Dot(right)), Tidy(y.Dot(up)), Tidy(z.Dot(back)));
        var turn = Matrix4x4.Create(
            new Vector4((Vector3)right, 0), new Vector4((Vector3)up, 0), new Vector4((Vector3)back, 0), Vector4.UnitW);
        return new BodyPose(ToMetres(matrix.Translation), PortableMath.FromMatrix(turn));
    }

    /// <summary>Takes a scale that only rounding has moved off 1 or -1 back there.</summary>
    private static float Tidy(double scale) => (float)(Math.Abs(Math.Abs(scale) - 1) < 1e-5 ? Math.Sign(scale) : scale);
}
