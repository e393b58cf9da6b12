/* R.pol, R.disc and R.zk for an order R. */
#ifndef ETALE_GP_MEMBERS_H
#define ETALE_GP_MEMBERS_H

void install_members(void);

#endif
