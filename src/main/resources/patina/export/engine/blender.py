"""Builds a Principled material in Blender from the maps beside this script. Written by Patina.

Open it in the Text Editor and press Run Script, or start Blender with --python and this file. Running it again
reloads the maps, and rebuilds the material's nodes. Cycles displaces only a mesh that is finely subdivided.
"""

import os

import bpy

# How wide one repeat of the maps is on the object, in the object's own units. The displacement grows with it.
TILE_WIDTH = 1.0

# The depth is how far the height map's white stands above its black, in tile widths.
MATERIAL = ${material}

# A custom property that tells this script's material from one of the user's with the same name.
MARK = "patina"


def script_folder():
    """In the Text Editor, __file__ is not a real path, but the open text knows its file."""
    if os.path.isfile(__file__):
        return os.path.dirname(os.path.abspath(__file__))
    text = getattr(bpy.context.space_data, "text", None) or bpy.data.texts.get(os.path.basename(__file__))
    if not text or not text.filepath:
        raise RuntimeError("Open this script from the folder that holds the maps, with Text > Open")
    return os.path.dirname(bpy.path.abspath(text.filepath))


def load_image(entry):
    image = bpy.data.images.load(os.path.join(script_folder(), entry["file"]), check_existing=True)
    image.reload()
    image.colorspace_settings.name = "sRGB" if entry["encoding"] == "srgb" else "Non-Color"
    # Keeps the colour from being multiplied or divided by its alpha.
    image.alpha_mode = "CHANNEL_PACKED"
    return image


def empty_material():
    """Keeps the material of an earlier run, so that the objects that use it go on doing so."""
    material = next((each for each in bpy.data.materials if each.get(MARK) == MATERIAL["name"]), None)
    if material is None:
        material = bpy.data.materials.new(MATERIAL["name"])
        material[MARK] = MATERIAL["name"]
    # Blender does not save a material that no object uses, unless it has this.
    material.use_fake_user = True
    material.use_nodes = True
    material.node_tree.nodes.clear()
    return material


def add_node(material, kind, x, y):
    node = material.node_tree.nodes.new(kind)
    node.location = (x, y)
    return node


def add_textures(material, images):
    """Gives each map's node. One Mapping node moves and repeats them all."""
    link = material.node_tree.links.new
    mapping = add_node(material, "ShaderNodeMapping", -950, 0)
    link(add_node(material, "ShaderNodeTexCoord", -1150, 0).outputs["UV"], mapping.inputs["Vector"])
    textures = {}
    for row, (slot, image) in enumerate(images.items()):
        textures[slot] = node = add_node(material, "ShaderNodeTexImage", -650, 300 - 280 * row)
        node.image = image
        node.label = slot.capitalize()
        link(mapping.outputs["Vector"], node.inputs["Vector"])
    return textures


def add_displacement(material, height, output):
    link = material.node_tree.links.new
    # A linear height would shade as one facet for each pixel.
    height.interpolation = "Cubic"
    displacement = add_node(material, "ShaderNodeDisplacement", 50, -500)
    displacement.inputs["Scale"].default_value = MATERIAL["depth"] * TILE_WIDTH
    link(height.outputs["Color"], displacement.inputs["Height"])
    link(displacement.outputs["Displacement"], output.inputs["Displacement"])
    # The setting moved from Cycles to the material in Blender 4.1.
    settings = material if hasattr(material, "displacement_method") else material.cycles
    settings.displacement_method = "BOTH"


def set_transparency(material):
    """For EEVEE before Blender 4.2. Later versions, and Cycles, go by the alpha alone."""
    if bpy.app.version < (4, 2):
        mode = {"opaque": "OPAQUE", "cut-out": "CLIP", "blended": "HASHED"}[MATERIAL["transparency"]]
        material.blend_method = material.shadow_method = mode


def build():
    # The renderer works out occlusion by itself.
    used = [entry for entry in MATERIAL["maps"] if entry["slot"] not in ("", "occlusion")]
    images = {entry["slot"]: load_image(entry) for entry in used}
    material = empty_material()
    link = material.node_tree.links.new
    textures = add_textures(material, images)
    shader = add_node(material, "ShaderNodeBsdfPrincipled", 0, 300)
    output = add_node(material, "ShaderNodeOutputMaterial", 350, 300)
    link(shader.outputs["BSDF"], output.inputs["Surface"])
    shader.inputs["Base Color"].default_value = (1, 1, 1, 1)
    shader.inputs["Roughness"].default_value = 0.5
    emission = "Emission Color" if bpy.app.version >= (4, 0) else "Emission"
    sockets = {"color": "Base Color", "roughness": "Roughness", "metallic": "Metallic", "emission": emission}
    for slot, socket in sockets.items():
        if slot in textures:
            link(textures[slot].outputs["Color"], shader.inputs[socket])
    if "emission" in textures:
        shader.inputs["Emission Strength"].default_value = 1
    if MATERIAL["transparency"] != "opaque":
        link(textures["color"].outputs["Alpha"], shader.inputs["Alpha"])
    set_transparency(material)
    if "normal" in textures:
        normal = add_node(material, "ShaderNodeNormalMap", -300, -200)
        link(textures["normal"].outputs["Color"], normal.inputs["Color"])
        link(normal.outputs["Normal"], shader.inputs["Normal"])
    if "height" in textures:
        add_displacement(material, textures["height"], output)
    print("Built the material", ascii(material.name))


build()
