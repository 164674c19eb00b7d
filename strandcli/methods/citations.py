"""The five texts that were read. Every other source is cited as one of them, or a public summary, reports it."""

BUCKNER = (
    'Buckner, C. D. (1995), "A Review of Strand Development Length for Pretensioned Concrete Members", '
    "PCI Journal 40(2)"
)
COUSINS = (
    'Cousins, T. E., Johnston, D. W. and Zia, P. (1990), "Transfer and Development Length of Epoxy Coated '
    'and Uncoated Prestressing Strand", PCI Journal 35(4)'
)
GRACE = 'Grace, N. F. (2000), "Transfer Length of CFRP/CFCC Strands for Double-T Girders", PCI Journal'
RAMIREZ_GARCIA = (
    "Ramirez-Garcia, A. T., Floyd, R. W., Hale, W. M. and Martí-Vargas, J. R. (2015), on concrete strength "
    "and transfer length, Structures, doi:10.1016/j.istruc.2015.10.006"
)

VIA_ASSAKKAF = "as reported by Assakkaf's ENCE 355 lecture slides, chapter 5a"
VIA_BUCKNER = "as reported by Buckner (1995)"
VIA_GRACE = "as reported by Grace (2000)"
VIA_RAMIREZ_GARCIA = "as reported by Ramirez-Garcia et al. (2015)"
VIA_SUMMARIES = "as reported by public summaries and implementations"

READ = {VIA_BUCKNER: BUCKNER, VIA_GRACE: GRACE, VIA_RAMIREZ_GARCIA: RAMIREZ_GARCIA}
