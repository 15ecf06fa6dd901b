namespace RetroEngine.Raster;

/// <summary>The plain form of the position, attribute, light and texture coordinate stages, for one vertex.</summary>
internal readonly record struct ReferenceVertex(
    Vector4 Clip,
    Vector4 Eye,
    Vector4 Front,
    Vector4 Back,
    Vector4 TexCoord)
{
    public static ReferenceVertex From(Renderer renderer, in InputVertex vertex)
    {
        ref readonly var state = ref renderer.State;
        var modelView = renderer.ModelView.Current;
        var eye = PortableMath.Transform(vertex.Position, modelView);
        PortableMath.TryInvert(modelView, out var inverse);
        var normal = PortableMath.TransformDirection(vertex.Normal, Matrix4x4.Transpose(inverse));
        normal = state.Normals switch
        {
            NormalScaling.Normalize => PortableMath.Normalize(normal),
            NormalScaling.Rescale => normal / PortableMath.Length(Matrix4x4.Transpose(inverse).Z.AsVector3()),
            _ => normal,
        };

        var rules = state.TexCoords;
        var texCoord = vertex.TexCoord;
        texCoord.X = Generate(rules.U, 0, vertex, eye, normal);
        texCoord.Y = Generate(rules.V, 1, vertex, eye, normal);
        var front = Light(state, Faces.Front, vertex.Color, eye.AsVector3(), normal);
        return new ReferenceVertex(
            PortableMath.Transform(vertex.Position, PortableMath.Multiply(modelView, renderer.Projection.Current)),
            eye,
            front,
            state.Lighting.TwoSided ? Light(state, Faces.Back, vertex.Color, eye.AsVector3(), -normal) : front,
            PortableMath.Transform(texCoord, renderer.TextureMatrix.Current));
    }

    public ReferenceVertex Towards(in ReferenceVertex other, float amount) => new(
        Clip + (other.Clip - Clip) * amount,
        Eye + (other.Eye - Eye) * amount,
        Front + (other.Front - Front) * amount,
        Back + (other.Back - Back) * amount,
        TexCoord + (other.TexCoord - TexCoord) * amount);

    private static float Generate(TexCoordRule rule, int axis, in InputVertex vertex, Vector4 eye, Vector3 normal)
    {
        var view = PortableMath.Normalize(eye.AsVector3());
        var reflected = view - 2 * PortableMath.Dot(normal, view) * normal;
        return rule.Source switch
        {
            TexCoordSource.ObjectPlane => PortableMath.Dot(rule.Plane, vertex.Position),
            TexCoordSource.EyePlane => PortableMath.Dot(rule.Plane, eye),
            TexCoordSource.SphereMap => reflected[axis] / (2 * PortableMath.Length(reflected + Vector3.UnitZ)) + 0.5f,
            TexCoordSource.Normal => normal[axis],
            TexCoordSource.Reflection => reflected[axis],
            _ => vertex.TexCoord[axis],
        };
    }

    private static Vector4 Light(in RenderState state, Faces side, Vector4 color, Vector3 eye, Vector3 normal)
    {
        if (!state.Lighting.Enabled)
        {
            return Vector4.Clamp(color, Vector4.Zero, Vector4.One);
        }

        var material = side == Faces.Front ? state.FrontMaterial : state.BackMaterial;
        material = state.Lighting.ColorMaterialFaces.HasFlag(side)
            ? material.With(state.Lighting.ColorMaterial, color)
            : material;
        var toEye = state.Lighting.LocalViewer ? PortableMath.Normalize(-eye) : Vector3.UnitZ;
        var sum = material.Emission + material.Ambient * state.Lighting.Ambient;
        foreach (var light in state.Lights)
        {
            var toLight = light.Position.AsVector3() - eye * light.Position.W;
            float distance = PortableMath.Length(toLight);
            toLight /= distance;
            float strength = light.Position.W == 0 ? 1
                : 1 / PortableMath.Dot(light.Attenuation, new Vector3(1, distance, distance * distance));
            if (light.SpotCutoff < 180)
            {
                float cosine = PortableMath.Dot(-toLight, PortableMath.Normalize(light.SpotDirection));
                bool inCone = cosine >= PortableMath.SinCosDegrees(light.SpotCutoff).Cos;
                strength *= inCone ? PortableMath.Pow(cosine, light.SpotExponent) : 0;
            }

            float facing = Math.Max(0, PortableMath.Dot(normal, toLight));
            float glint = Math.Max(0, PortableMath.Dot(normal, PortableMath.Normalize(toLight + toEye)));
            glint = facing > 0 ? PortableMath.Pow(glint, material.Shininess) : 0;
            sum += (light.Enabled ? strength : 0) * (material.Ambient * light.Ambient
                + facing * material.Diffuse * light.Diffuse + glint * material.Specular * light.Specular);
        }

        return Vector4.Clamp(sum with { W = material.Diffuse.W }, Vector4.Zero, Vector4.One);
    }
}
