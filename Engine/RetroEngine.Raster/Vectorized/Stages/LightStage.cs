using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;

namespace RetroEngine.Raster.Simd128;

/// <summary>The lighting equation, for vertices and for pixels.</summary>
internal static unsafe class LightStage
{
    [MethodImpl(Compile.Stage)]
    public static void Light(Surface* surface, LightSet* lights, SurfaceMaterial* material, ColorMaterial tracks)
    {
        bool shines = tracks == ColorMaterial.Specular || material->Specular.AsVector3() != Vector3.Zero;
        surface->Ambient = new Triple(&lights->Ambient);
        surface->Diffuse = default;
        surface->Specular = default;
        for (int i = 0; i < lights->Count; i++)
        {
            var light = (ActiveLight*)&lights->Lights + i;
            AddLight(surface, light, shines && light->HasSpecular, material->Shininess, lights->LocalViewer);
        }

        bool ambient = tracks is ColorMaterial.Ambient or ColorMaterial.AmbientAndDiffuse;
        bool diffuse = tracks is ColorMaterial.Diffuse or ColorMaterial.AmbientAndDiffuse;
        var color = Part(surface, tracks == ColorMaterial.Emission, material->Emission)
            + surface->Ambient * Part(surface, ambient, material->Ambient)
            + surface->Diffuse * Part(surface, diffuse, material->Diffuse);
        if (shines)
        {
            surface->Specular *= Part(surface, tracks == ColorMaterial.Specular, material->Specular);
            if (!lights->SeparateSpecular)
            {
                color += surface->Specular;
            }
        }

        surface->Color = color;
        if (!diffuse)
        {
            surface->Alpha = Vector128.Create(material->Diffuse.W);
        }
    }

    [MethodImpl(Compile.Inline)]
    private static Triple Part(Surface* surface, bool tracked, Vector4 own) =>
        tracked
            ? surface->Color
            : new Triple(Vector128.Create(own.X), Vector128.Create(own.Y), Vector128.Create(own.Z));

    [MethodImpl(Compile.Stage)]
    private static void AddLight(Surface* surface, ActiveLight* light, bool shines, float shininess, bool localViewer)
    {
        var toLight = new Triple(&light->Position);
        var strength = Floats.One;
        if (light->IsLocal)
        {
            toLight -= surface->Eye;
            var distance = toLight.Length();
            toLight *= Floats.One / distance;
            if (light->Attenuates)
            {
                strength /= (distance * light->Attenuation.Z + Vector128.Create(light->Attenuation.Y)) * distance
                    + Vector128.Create(light->Attenuation.X);
            }
        }

        if (light->IsSpot)
        {
            var cosine = -toLight.Dot(&light->SpotDirection);
            strength = strength * Wide.Pow(Lanes.Max(cosine, Floats.Zero), light->SpotExponent)
                & Vector128.GreaterThanOrEqual(cosine, Vector128.Create(light->SpotCosine));
        }

        if (light->Fades)
        {
            surface->Ambient.Add(&light->Ambient, strength);
        }

        var facing = Lanes.Max(Triple.Dot(surface->Normal, toLight), Floats.Zero);
        surface->Diffuse.Add(&light->Diffuse, facing * strength);
        if (!shines)
        {
            return;
        }

        Floats glint;
        if (light->IsLocal || localViewer)
        {
            var halfway = localViewer
                ? toLight - surface->Eye.Normalized()
                : new Triple(toLight.X, toLight.Y, toLight.Z + Floats.One);
            glint = Triple.Dot(surface->Normal, halfway) / halfway.Length();
        }
        else
        {
            glint = surface->Normal.Dot(&light->Halfway);
        }

        glint = Wide.Pow(Lanes.Max(glint, Floats.Zero), shininess) * strength;
        surface->Specular.Add(&light->Specular, glint & Vector128.GreaterThan(facing, Floats.Zero));
    }
}
