"""Imports the maps beside this script into Unreal, and builds their material. Written by Patina.

Run it with Tools > Execute Python Script. Running it again imports the maps again, and rebuilds the material's nodes.
"""

import os
import re

import unreal

# The assets go into a folder below this one, which is named after the material.
CONTENT_FOLDER = "/Game/Patina"

# The depth is how far the height map's white stands above its black, in tile widths.
MATERIAL = ${material}

assets = unreal.EditorAssetLibrary
editing = unreal.MaterialEditingLibrary
tools = unreal.AssetToolsHelpers.get_asset_tools()


def asset_name(text):
    """Unreal allows no spaces and little punctuation in the name of an asset."""
    return re.sub(r"[^\w-]", "_", text)


def texture_settings(entry):
    """The compression of a map, and the sampler type that Unreal demands with it."""
    compression = unreal.TextureCompressionSettings
    sampler = unreal.MaterialSamplerType
    if entry["role"] == "normal":
        return compression.TC_NORMALMAP, sampler.SAMPLERTYPE_NORMAL
    if entry["role"] == "height":
        return compression.TC_GRAYSCALE, sampler.SAMPLERTYPE_LINEAR_GRAYSCALE
    if entry["encoding"] == "srgb":
        return compression.TC_DEFAULT, sampler.SAMPLERTYPE_COLOR
    if entry["role"] in ("color", "emission"):
        return compression.TC_HDR, sampler.SAMPLERTYPE_LINEAR_COLOR
    return compression.TC_MASKS, sampler.SAMPLERTYPE_MASKS


def import_texture(entry, folder):
    path = os.path.join(os.path.dirname(os.path.abspath(__file__)), entry["file"])
    name = asset_name(os.path.splitext(entry["file"])[0])
    task = unreal.AssetImportTask()
    task.set_editor_property("filename", path)
    task.set_editor_property("destination_path", folder)
    task.set_editor_property("destination_name", name)
    task.set_editor_property("automated", True)
    task.set_editor_property("replace_existing", True)
    tools.import_asset_tasks([task])
    imported = task.get_editor_property("imported_object_paths")
    if not imported:
        raise RuntimeError("Unreal could not import " + path)
    texture = assets.load_asset(imported[0])
    texture.set_editor_property("compression_settings", texture_settings(entry)[0])
    texture.set_editor_property("srgb", entry["encoding"] == "srgb")
    # Unreal may import a large map as a virtual texture, which needs another sampler type.
    texture.set_editor_property("virtual_texture_streaming", False)
    if entry["role"] == "normal":
        texture.set_editor_property("lod_group", unreal.TextureGroup.TEXTUREGROUP_WORLD_NORMAL_MAP)
        # The map is DirectX already.
        texture.set_editor_property("flip_green_channel", False)
    assets.save_loaded_asset(texture)
    return texture


def empty_material(folder):
    """Keeps an existing asset, so that the meshes that use it go on doing so."""
    name = "M_" + asset_name(MATERIAL["name"])
    if not assets.does_asset_exist(folder + "/" + name):
        return tools.create_asset(name, folder, unreal.Material, unreal.MaterialFactoryNew())
    material = assets.load_asset(folder + "/" + name)
    # One call can leave some of the nodes behind.
    for _ in range(editing.get_num_material_expressions(material)):
        editing.delete_all_material_expressions(material)
    return material


def add_sampler(material, entry, texture, x, y):
    node = editing.create_material_expression(material, unreal.MaterialExpressionTextureSampleParameter2D, x, y)
    node.set_editor_property("parameter_name", entry["slot"].capitalize())
    node.set_editor_property("texture", texture)
    node.set_editor_property("sampler_type", texture_settings(entry)[1])
    return node


def add_parallax(material, entry, texture):
    height = add_sampler(material, entry, texture, -1100, 0)
    depth = editing.create_material_expression(material, unreal.MaterialExpressionScalarParameter, -1100, 300)
    depth.set_editor_property("parameter_name", "Depth")
    depth.set_editor_property("default_value", MATERIAL["depth"])
    offset = editing.create_material_expression(material, unreal.MaterialExpressionBumpOffset, -750, 0)
    editing.connect_material_expressions(height, "R", offset, "Height")
    editing.connect_material_expressions(depth, "", offset, "HeightRatioInput")
    return offset


def set_transparency(material):
    """Gives the connections that the colour's alpha needs."""
    if MATERIAL["transparency"] == "cut-out":
        material.set_editor_property("blend_mode", unreal.BlendMode.BLEND_MASKED)
        material.set_editor_property("opacity_mask_clip_value", 0.5)
        return [("A", unreal.MaterialProperty.MP_OPACITY_MASK)]
    if MATERIAL["transparency"] == "blended":
        material.set_editor_property("blend_mode", unreal.BlendMode.BLEND_TRANSLUCENT)
        # The default mode ignores the normal, roughness and metallic maps.
        lighting = unreal.TranslucencyLightingMode.TLM_SURFACE_PER_PIXEL_LIGHTING
        material.set_editor_property("translucency_lighting_mode", lighting)
        return [("A", unreal.MaterialProperty.MP_OPACITY)]
    material.set_editor_property("blend_mode", unreal.BlendMode.BLEND_OPAQUE)
    return []


def build():
    folder = CONTENT_FOLDER + "/" + asset_name(MATERIAL["name"])
    textures = {entry["slot"]: (entry, import_texture(entry, folder)) for entry in MATERIAL["maps"]}
    material = empty_material(folder)
    inputs = unreal.MaterialProperty
    connections = {
        "color": [("RGB", inputs.MP_BASE_COLOR)] + set_transparency(material),
        "packed": [("R", inputs.MP_AMBIENT_OCCLUSION), ("G", inputs.MP_ROUGHNESS), ("B", inputs.MP_METALLIC)],
        "emission": [("RGB", inputs.MP_EMISSIVE_COLOR)],
        "normal": [("RGB", inputs.MP_NORMAL)],
    }
    parallax = add_parallax(material, *textures["height"]) if "height" in textures else None
    for row, slot in enumerate(slot for slot in connections if slot in textures):
        sampler = add_sampler(material, *textures[slot], -450, 300 * row)
        if parallax:
            editing.connect_material_expressions(parallax, "", sampler, "UVs")
        for channel, material_input in connections[slot]:
            editing.connect_material_property(sampler, channel, material_input)
    if "color" not in textures:
        white = editing.create_material_expression(material, unreal.MaterialExpressionConstant, -450, -150)
        white.set_editor_property("r", 1.0)
        editing.connect_material_property(white, "", inputs.MP_BASE_COLOR)
    editing.recompile_material(material)
    assets.save_loaded_asset(material)
    unreal.log("Built " + material.get_path_name())


build()
